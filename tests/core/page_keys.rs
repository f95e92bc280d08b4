use dtsep::unstable::{Link, PageKeyRule, StudyKind, page_keys, settings};

#[test]
fn every_study_parameter_has_a_page_key() {
    let holds = |name: &str| {
        page_keys().iter().any(|key| match key.rule {
            PageKeyRule::StudyParameter { parameter } => parameter == name,
            _ => key.name == name,
        })
    };
    for study in StudyKind::ALL {
        for parameter in study.parameters {
            assert!(holds(parameter.name), "{} of {}", parameter.name, study.name);
        }
    }
}

#[test]
fn no_two_keys_of_a_link_share_a_name() {
    let mut names = vec!["v"];
    names.extend(settings().iter().map(|setting| setting.name));
    for key in page_keys() {
        assert!(!names.contains(&key.name), "{}", key.name);
        names.push(key.name);
    }
}

#[test]
fn a_link_keeps_every_page_key_out_of_its_setup() {
    for key in page_keys() {
        let link = Link::parse(&format!("n=9&{}=1", key.name)).unwrap();
        assert_eq!(link.setup, [("n".into(), "9".into())]);
        assert_eq!(link.page, [(key.name.into(), "1".into())]);
    }
}
