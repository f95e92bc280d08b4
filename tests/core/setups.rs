use crate::support::*;
use dtsep::{Setup, Simulation};

#[test]
fn defaults_are_filled_in_and_shrink_to_fit() {
    assert_eq!(setup("").to_link(), "v=1&n=24&k=6&l=2&dynamics=uniform&seed=1");
    assert_eq!(setup("n=3").to_link(), "v=1&n=3&k=3&l=0&dynamics=uniform&seed=1");
    assert_eq!(setup("start=1,2,5").k(), 3);
    assert_eq!(setup("seed=18446744073709551615").seed(), u64::MAX);
    assert!((0..3).any(|_| Setup::from_link("").unwrap() != Setup::from_link("").unwrap()));
}

#[test]
fn a_whole_address_gives_its_setup() {
    assert_eq!(setup("https://example.org/dtsep/?a=b#v=1&n=9&t=100&view=samplers"), setup("n=9"));
}

#[test]
fn names_survive_a_link() {
    let names = r"a\,b,\\,<img onerror=x> & 5% + #é";
    let original =
        Setup::new([("graph", "custom"), ("n", "3"), ("edges", "1-2"), ("names", names)]).unwrap();
    assert_eq!(Setup::from_link(&original.to_link()).unwrap(), original);
    assert!(format!("{original:?}").contains(r#"["a,b", "\\", "<img onerror=x> & 5% + #é"]"#));
}

#[test]
fn every_start_is_where_it_says() {
    let positions =
        |start| Simulation::new(&setup(&format!("n=12&k=3&start={start}"))).unwrap().positions();
    assert_eq!(
        [positions("block"), positions("spread"), positions("7,2,12")],
        [[1, 2, 3], [1, 5, 9], [7, 2, 12]]
    );
    let model = model("n=5&k=2");
    let starts: Vec<_> = (0..10_000).map(|run| model.positions(run)).collect();
    assert!(fits(&starts, &flattened(placements(&[word("12345"), word("12345")]))));
}

#[test]
fn bad_values_are_refused_with_their_cause() {
    for (link, cause) in [
        ("v=2", "v: this release of dtsep reads links of version 1"),
        ("nn=4", "nn: is not a setting"),
        ("n=5&n=6", "n: is given twice"),
        ("n=2", "n: must be a whole number from 3 to 4096, not “2”"),
        ("n=6.5", "not “6.5”"),
        ("k=25", "k: must be a whole number from 0 to 24"),
        ("n=3&l=1", "l: must be 0"),
        ("matches=1-2", "1-2 must join a vertex from 1 to 12 with a vertex from 13 to 24"),
        ("matches=12-13", "already an edge"),
        ("matches=1-14,2-14", "shares a vertex"),
        ("matches=1-14&l=2", "but l is 2"),
        ("graph=star&l=2", "l: belongs to graph=cycle"),
        ("graph=figure1&n=7", "n: must be 6"),
        ("graph=random&p=NaN", "p: must be a number from 0 to 1"),
        ("graph=random&n=4096&p=0.5", "over 500000 edges"),
        ("graph=one-way-ring&dynamics=swap", "swap needs an undirected graph"),
        ("dynamics=fast", "must be one of uniform, sis"),
        ("order=degree", "needs dynamics=sis"),
        ("birds=1", "birds: need dynamics=rooks"),
        ("start=1,1", "two particles on vertex 1"),
        ("start=0", "“0” is not one of the vertices"),
        ("start=1,2&k=3", "but k is 3"),
        ("seed=-1", "seed: must be a whole number"),
        ("t=soon", "t: must be a whole number"),
        ("graph=custom&n=3", "open its saved setup file"),
        ("graph=custom&n=3&edges=&names=a,b", "one name for each"),
    ] {
        let message = Setup::from_link(link).unwrap_err().to_string();
        assert!(message.contains(cause), "{link}: {message}");
    }
}

#[test]
fn a_chance_may_have_a_decimal_comma() {
    assert_eq!(setup("graph=random&p=0,25"), setup("graph=random&p=0.25"));
    assert!(dtsep::Setup::from_link("graph=random&p=0,2,5").is_err());
}
