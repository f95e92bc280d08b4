//! What speaks for and against a reading of a table, apart from whether its rows fit.

use crate::error::ReadError;

pub const NO_HEADER: &str = "this row looks like data, and not like a header";
pub const NO_INDEX: &str = "the first column looks like data, and not like an index";

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Support {
    /// There is an objection. Such a reading is used only on request.
    Weak,
    Plausible,
    Strong,
}

pub struct Evidence {
    /// The reasons to doubt the reading. Each is worded so that it can be shown as an error.
    pub objections: Vec<ReadError>,
    /// Whether the table has a feature of this reading that is unlikely to occur by chance.
    pub is_strong: bool,
    /// The line on which the reading begins.
    line: usize,
}

impl Evidence {
    pub fn new(line: usize) -> Self {
        Self { objections: Vec::new(), is_strong: false, line }
    }

    pub fn object_if(&mut self, holds: bool, cause: &str) {
        if holds {
            self.object_at(self.line, cause);
        }
    }

    pub fn object_at(&mut self, line: usize, cause: &str) {
        if self.objections.iter().all(|raised| raised.cause != cause) {
            self.objections.push(ReadError::at(line, cause));
        }
    }

    pub fn support(&self) -> Support {
        match (self.objections.is_empty(), self.is_strong) {
            (false, _) => Support::Weak,
            (true, false) => Support::Plausible,
            (true, true) => Support::Strong,
        }
    }
}
