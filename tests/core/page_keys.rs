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
        let is_prefix = matches!(key.rule, PageKeyRule::SetupChange);
        let name = format!("{}{}", key.name, if is_prefix { "k" } else { "" });
        let link = Link::parse(&format!("n=9&{name}=1")).unwrap();
        assert_eq!(link.setup, [("n".into(), "9".into())]);
        assert_eq!(link.page, [(name, "1".into())]);
    }
}

#[test]
fn a_prefix_takes_only_the_keys_of_a_setup() {
    for key in ["vs-", "vs-t", "vs-colour", "kept5-k"] {
        let error = dtsep::Setup::from_link(&format!("{key}=1")).unwrap_err();
        assert!(error.to_string().starts_with(&format!("{key}: is not a setting")), "{error}");
    }
}
