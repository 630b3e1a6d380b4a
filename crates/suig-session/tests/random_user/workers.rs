//! Stands in for the workers. Each finding repeats its question, so that a test can tell what it answers.

use std::rc::Rc;

use fastrand::Rng;
use suig_check::Verdict;
use suig_link::Link;
use suig_protocol::*;
use suig_session::JobEvent;
use suig_sim::{Crash, Phase, Scenario};

pub fn event(random: &mut Rng, request: &Request) -> JobEvent {
    match random.u32(..10) {
        0 => JobEvent::NotLoaded(None),
        1 => JobEvent::Update(Update::Failed("it ran out of memory".into())),
        _ => JobEvent::Update(Update::Done(reply(request))),
    }
}

fn scenario(link: &str) -> Scenario {
    Link::parse_draft(link).unwrap().scenario
}

/// A run of the link's table from a start of three robots.
fn some_run(link: &str) -> String {
    let Scenario { algorithm, phi, .. } = scenario(link);
    Link::new(Scenario::new(algorithm, phi, vec![0, 1, 2])).to_string()
}

fn reply(request: &Request) -> Reply {
    let finding = |verdict| WordedVerdict::new(verdict, "A headline.".into(), format!("{request:?}"));
    match request {
        Request::Prove(_) => Reply::Prove(Rc::new(ProofAnswer {
            finding: finding(Verdict::Holds),
            is_for_every_phi: false,
            rounds: None,
            warning: None,
        })),
        Request::CheckThisStart(job) => {
            let mut run = scenario(&job.link);
            run.crashes.push(Crash::new(0, 7, Phase::Look));
            let link = run.validate().is_ok().then(|| Link::new(run).to_string());
            Reply::CheckThisStart(Rc::new(WordedVerdict { link, ..finding(Verdict::Fails) }))
        }
        Request::SlowestRun(job) => Reply::SlowestRun(Rc::new(some_run(&job.proof.link))),
        Request::CaseRun(job) => Reply::CaseRun(Rc::new(some_run(&job.question.link))),
        Request::Mend(job) => {
            let text =
                format!("{}\nmended: ?^phi [?] ?^phi :: stay\n", scenario(&job.link).algorithm.source());
            Reply::Mend(Rc::new(MendAnswer {
                finding: finding(Verdict::Holds),
                text: Some(text),
                starts: Vec::new(),
            }))
        }
        Request::Find(job) => {
            let table = Scenario::new("name: Found\ncolors: W".parse().unwrap(), job.phi, vec![0, 1, 2]);
            let table = Some(Link::new(table).to_string());
            Reply::Find(Rc::new(FindAnswer { finding: finding(Verdict::Holds), table, starts: Vec::new() }))
        }
        _ => panic!("the random user does not ask for {request:?}"),
    }
}
