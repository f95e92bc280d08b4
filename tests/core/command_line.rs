use crate::support::*;
use dtsep::Simulation;
use serde_json::{Value, json};
use std::path::PathBuf;
use std::process::Command;

/// Runs the command in a scratch folder. Returns its exit code, standard output and standard error.
fn dtsep(arguments: &str) -> (i32, String, String) {
    let output = Command::new(env!("CARGO_BIN_EXE_dtsep"))
        .args(arguments.split(' '))
        .current_dir(scratch(""))
        .output()
        .unwrap();
    (
        output.status.code().unwrap(),
        String::from_utf8(output.stdout).unwrap(),
        String::from_utf8(output.stderr).unwrap(),
    )
}

fn scratch(name: &str) -> PathBuf {
    PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(name)
}

fn info(flags: &str) -> Value {
    serde_json::from_str(&dtsep(&format!("info --json {flags}")).1).unwrap()
}

#[test]
fn info_describes_the_graph() {
    let mut facts = info("--graph figure1");
    assert!(close(facts["sis_success"].take().as_f64().unwrap(), 5.0 / 6.0, 1e-14));
    for gap in ["gap", "absolute_gap"] {
        assert!(close(facts[gap].take().as_f64().unwrap(), 0.2949372531, 1e-9));
    }
    let rest = json!({"vertices": 6, "edges": 10, "directed": false, "connected": true, "diameter": 2, "permanent": "104", "sis_success": null, "exact": true, "gap": null, "absolute_gap": null, "gap_k": null, "reversible": true});
    assert_eq!(facts, rest);
    assert!(close(info("--graph figure1 --k 3")["gap_k"].as_f64().unwrap(), 0.2949372531, 1e-9));
    let dense = info("--graph random --n 64 --p 0.5");
    assert_eq!((&dense["permanent"], &dense["exact"]), (&Value::Null, &json!(false)));
    assert!(dtsep("info --graph path --n 4096").1.contains("e-37"));
}

#[test]
fn sample_and_run_show_the_run_of_the_library() {
    let flags = "--n 9 --k 3 --l 1 --dynamics sis --seed 7";
    let sigmas = dtsep(&format!("sample --count 20 {flags}")).1;
    let rows = dtsep(&format!("run --steps 20 {flags}")).1;
    let mut simulation = Simulation::new(&setup("n=9&k=3&l=1&dynamics=sis&seed=7")).unwrap();
    let spaced =
        |vertices: Vec<usize>| vertices.iter().map(usize::to_string).collect::<Vec<_>>().join(" ");
    let mut wanted_sigmas = String::new();
    let mut wanted_rows = String::from("t,chi2,positions\n");
    for t in 1..=20 {
        simulation.step().unwrap();
        wanted_sigmas += &format!("{}\n", spaced(simulation.sigma().unwrap()));
        wanted_rows +=
            &format!("{t},{},{}\n", simulation.chi2().unwrap(), spaced(simulation.positions()));
    }
    assert_eq!((sigmas, rows), (wanted_sigmas, wanted_rows));
    assert_eq!(dtsep("run --steps 1 --k 0").1, "t,chi2,positions\n1,,\n");
}

#[test]
fn notes_go_to_standard_error() {
    let (_, rows, notes) = dtsep("run --steps 3");
    let seed = notes.trim().strip_prefix("note: seed ").unwrap();
    assert_eq!(dtsep(&format!("run --steps 3 --seed {seed}")), (0, rows, String::new()));
    assert!(dtsep("sample --count 1 --graph random --n 64 --p 0.5").2.contains("approximate"));
}

#[test]
fn bad_input_exits_with_2_and_names_the_cause() {
    std::fs::write(scratch("broken.txt"), "a,b\nc,\"d\n").unwrap();
    for (arguments, cause) in [
        ("run --k 99", "k: must be"),
        ("run --k -1", "k: must be"),
        ("run --steps many", "many"),
        ("sample --dynamics rooks", "draw no σ"),
        ("ensemble --runs 0", "runs: must be"),
        ("ensemble --k 0", "undefined"),
        ("info --file missing.txt", "missing.txt"),
        ("info --file broken.txt", "line 2"),
        ("figure --out broken.txt", "broken.txt"),
        ("run --hop 0.5", "needs dynamics=single or parallel or shuffle or frozen"),
        ("run --dynamics frozen --hop 0", "hop: must be above 0"),
        ("current --dynamics swap", "undirected"),
        ("gaps --n -4", "n: must be"),
    ] {
        let (code, out, errors) = dtsep(arguments);
        assert!(code == 2 && out.is_empty() && errors.contains(cause), "{arguments}: {errors}");
    }
}

#[test]
fn a_file_gives_the_graph_and_its_direction_can_be_flipped() {
    std::fs::write(scratch("ring.dot"), "digraph { a -> b -> c -> a; d }").unwrap();
    let (as_read, flipped) = (info("--file ring.dot"), info("--file ring.dot --directed false"));
    assert_eq!(
        json!([
            as_read["vertices"],
            as_read["connected"],
            as_read["permanent"],
            flipped["permanent"]
        ]),
        json!([4, false, "2", "6"])
    );
    let notes = dtsep("run --file ring.dot --k 1").2;
    assert!(
        notes.contains("read DOT: 4 vertices, 3 edges, directed")
            && notes.contains("usually stays uneven")
    );
}

#[test]
fn a_doubtful_table_is_a_question_that_format_settles() {
    std::fs::write(scratch("doubt.csv"), "who,whom\nAnn,Bob\nBob,Cy").unwrap();
    let (code, out, errors) = dtsep("info --file doubt.csv");
    assert!(code == 2 && out.is_empty(), "{errors}");
    for (format, vertices) in [("edges", 5), ("edges+header", 3)] {
        assert!(errors.contains(&format!("--format {format} ")), "{errors}");
        assert_eq!(info(&format!("--file doubt.csv --format {format}"))["vertices"], vertices);
    }
    let notes = |flags| dtsep(&format!("info --file doubt.csv --format edges{flags}")).2;
    assert!(notes("").contains("read as undirected"));
    assert!(!notes(" --directed true").contains("undirected"));
}

#[test]
fn columns_are_chosen_by_number_or_name() {
    let table = "Contacts\nTime,Who,Whom,Spoke\n600,1,2,1\n620,2,3,0\n640,3,4,1\n640,4,1,1";
    std::fs::write(scratch("contacts.csv"), table).unwrap();
    let (code, _, question) = dtsep("info --file contacts.csv");
    assert!(code == 2 && question.contains("--columns 2,3 "), "{question}");
    for (flags, vertices, edges) in [
        ("--columns 2,3", 4, 4),
        ("--columns who,Whom --nonzero spoke", 4, 3),
        ("--columns 2,3 --two-sets", 8, 4),
        ("--columns 2,3 --header-rows 3", 4, 3),
    ] {
        let facts = info(&format!("--file contacts.csv {flags}"));
        assert_eq!(
            (&facts["vertices"], &facts["edges"]),
            (&json!(vertices), &json!(edges)),
            "{flags}"
        );
    }
    for (flags, cause) in [
        ("--columns 2", "needs two columns"),
        ("--columns 2,9", "no column “9”"),
        ("--columns who,where", "no column “where”"),
        ("--columns 2,3 --format edges", "cannot be used with"),
    ] {
        let (code, _, message) = dtsep(&format!("info --file contacts.csv {flags}"));
        assert!(code == 2 && message.contains(cause), "{flags}: {message}");
    }
}

#[test]
fn an_ensemble_does_not_depend_on_the_threads() {
    let with = |threads| {
        dtsep(&format!(
            "ensemble --n 10 --k 3 --steps 5000 --runs 2 --graphs 100 --seed 3 --threads {threads}"
        ))
        .1
    };
    let csv = with(1);
    assert_eq!(csv, with(5));
    assert!(csv.starts_with("t,mean,stderr,theory\n1,7,0,"));
    let times: Vec<u64> =
        csv.lines().skip(1).map(|row| row.split(',').next().unwrap().parse().unwrap()).collect();
    assert!(
        times[..160].iter().copied().eq(1..=160)
            && times.len() < 1000
            && times.last() == Some(&5000)
    );
    assert!(dtsep("ensemble --steps 2 --runs 2 --dynamics rooks").1.ends_with(",\n"));
}

#[test]
fn density_and_mixing_do_not_depend_on_the_threads() {
    for command in [
        "density --n 12 --k 4 --l 2",
        "density --graph one-way-ring --n 12 --k 4 --dynamics parallel",
        "mixing --n 12 --k 4 --l 2 --dynamics sis",
    ] {
        let with = |threads| {
            dtsep(&format!("{command} --steps 12 --copies 3000 --seed 3 --threads {threads}"))
        };
        assert_eq!(with(1).1.lines().count(), 13, "{command}");
        assert_eq!(with(1), with(5), "{command}");
    }
}

#[test]
fn density_and_mixing_leave_unknown_cells_empty() {
    let filled = |command: &str| {
        let csv = dtsep(&format!("{command} --steps 3 --copies 50 --seed 1")).1;
        let [heading, row] = [0, 1].map(|line| csv.lines().nth(line).unwrap().split(','));
        let known = heading.zip(row).filter(|(_, cell)| !cell.is_empty());
        Vec::from_iter(known.map(|(name, _)| name)).join(",")
    };
    assert_eq!(filled("density"), "vertex,density,stderr,exact");
    assert_eq!(filled("density --dynamics rooks"), "vertex,density,stderr");
    assert_eq!(
        filled("density --graph one-way-ring --dynamics single"),
        "vertex,density,stderr,large_n"
    );
    assert_eq!(filled("mixing --n 10 --k 3"), "t,exact,lower_bound,stderr");
    assert_eq!(filled("mixing --n 64 --k 32"), "t,lower_bound,stderr");
}

#[test]
fn copies_that_cannot_run_are_refused_with_the_cause() {
    for (command, cause) in [
        ("density --n 4096 --k 2048 --copies 1000000", "limit of 256 MB"),
        ("mixing --copies 0", "from 1 to 1000000"),
        ("mixing --dynamics rooks", "Uniform"),
    ] {
        let (code, rows, message) = dtsep(command);
        assert!(code != 0 && rows.is_empty() && message.contains(cause), "{command}: {message}");
    }
}

#[test]
fn figure_writes_its_curves_and_its_plot() {
    let (code, exponents, _) = dtsep("figure --graphs 8 --runs 2 --seed 1 --out figure");
    assert_eq!((code, exponents.lines().count()), (0, 11));
    assert_eq!(
        std::fs::read_to_string(scratch("figure/figure.csv")).unwrap().lines().count(),
        1 + 10 * 1024
    );
    let svg = std::fs::read_to_string(scratch("figure/figure.svg")).unwrap();
    let lines = roxmltree::Document::parse(&svg)
        .unwrap()
        .descendants()
        .filter(|node| node.has_tag_name("polyline"))
        .count();
    assert!(lines == 30 && !svg.contains("NaN") && !svg.contains("inf"));
}

#[test]
fn each_study_writes_the_same_table_on_any_threads_and_a_plot() {
    for (command, flags, heading) in [
        ("current", "--n 12 --steps 20 --runs 70", "dynamics,density,runs,current,"),
        ("displacement", "--n 12 --k 4 --steps 20 --runs 70", "dynamics,t,runs,msd,"),
        ("gaps", "--against l --n 12 --runs 5", "dynamics,l,runs,gap,"),
    ] {
        let with = |threads| {
            dtsep(&format!("{command} {flags} --seed 1 --out studies --threads {threads}")).1
        };
        let saved =
            |kind| std::fs::read_to_string(scratch(&format!("studies/{command}.{kind}"))).unwrap();
        let csv = with(1);
        assert!(csv.starts_with(heading) && csv == with(5) && csv == saved("csv"));
        let svg = saved("svg");
        let drawn = roxmltree::Document::parse(&svg).unwrap();
        let bars = drawn.descendants().filter(|node| node.has_tag_name("polyline")).count();
        assert!(bars >= csv.lines().count() && svg.contains("seed 1") && !svg.contains("NaN"));
    }
}

#[test]
fn the_help_names_every_family_and_dynamics_with_their_keys() {
    let help = dtsep("run --help").1;
    for words in ["torus, hypercube", "rooks-sis", "--order <", "rewiring an edge [default: 0.1]"] {
        assert!(help.contains(words), "{words}: {help}");
    }
}
