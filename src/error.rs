/// Why something could not be done. The text of an error is a sentence for the user.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A setting or an argument is malformed, out of range or at odds with another.
    #[error("{key}: {cause}")]
    #[non_exhaustive]
    Invalid {
        /// The setup key or argument at fault.
        key: String,
        /// What is wrong with it.
        cause: String,
    },
    /// One step met only dead ends until it reached its work limit. Trying again continues the same
    /// draw.
    #[error(
        "a step has stalled: {restarts} attempts in a row met a dead end; to avoid dead ends, \
         use dynamics=uniform, or sampler=chain for approximate steps"
    )]
    #[non_exhaustive]
    Stalled {
        /// How many attempts have failed in this step.
        restarts: u64,
    },
}

impl Error {
    #[doc(hidden)]
    pub fn invalid(key: impl Into<String>, cause: impl Into<String>) -> Self {
        Self::Invalid { key: key.into(), cause: cause.into() }
    }
}

pub type Result<T> = std::result::Result<T, Error>;
