//! Draws an action of any kind, with values that mostly fit the session and sometimes do not.

use std::rc::Rc;

use fastrand::Rng;
use strum::VariantArray;
use suig_check::{Crashes, Goal, Scheduler};
use suig_link::{Lesson, Link, Presentation};
use suig_protocol::{CaseRun, SlowestRun, Through};
use suig_session::adversary::Choice;
use suig_session::find_form::FindForm;
use suig_session::*;
use suig_sim::{Algorithm, Assumption, Phase, Scenario, Turn};

use crate::support::{STUCK, navigate};
use crate::workers;

const LESSON: &str = "Week 1
#alg=alg1&robots=0,1,2 | One | All meet on node 1.
#alg=alg2&phi=2&robots=0,1,3&t=1
#alg=alg2&phi=2&robots=0,2,4&task=break | Break it
#alg=alg1&phi=1&robots=0,1,2&task=write&crashes=one | Write one
#robots=x
";
const TABLES: [&str; 4] = [
    "name: Walk\ncolors: W\nassumes: M odd, phi >= H\nin: .^phi [W] ~(.^phi) :: ->\n",
    "name: Wait\ncolors: W\nassumes: M odd, phi >= H\n",
    "name: Two\ncolors: W R\n",
    "name: Broken\ncolors: W\nin: .^phi [",
];

pub fn pick<T: Clone>(random: &mut Rng, items: &[T]) -> T {
    items[random.usize(..items.len())].clone()
}

pub fn link(random: &mut Rng) -> String {
    let lesson = Lesson::read(LESSON).unwrap();
    match random.u32(..10) {
        0 => String::new(),
        1 => "#phi=x".into(),
        2 | 3 => STUCK.into(),
        4 => "#alg=alg1&robots=0,2,4&predict=1&find=1.2.o-odd.node.all".into(),
        5 => "#alg=alg2&phi=2&robots=0,1,3&task=break".into(),
        6 => "#alg=alg1&phi=2&robots=0,1,3&task=write".into(),
        _ => lesson.link(random.usize(..4), Presentation::default()),
    }
}

pub fn action(random: &mut Rng, session: &Session) -> Action {
    match random.u32(..40) {
        0..4 => play(random, session).into(),
        4..9 => screen(random).into(),
        9..19 => edit(random, session).into(),
        19..23 => table(random).into(),
        23..26 => lesson(random, session).into(),
        26..31 => open(random, session).into(),
        31..36 => job(random, session).into(),
        36 | 37 => Action::Undo,
        38 => Action::Redo,
        _ => pick(random, &[Action::Explain, Action::ReloadStorage, Action::SaveVisit("another".into())]),
    }
}

fn play(random: &mut Rng, session: &Session) -> PlayAction {
    use PlayAction::*;
    let position = Position::from_phases(random.u64(..20));
    let actions = [
        ComputeMore,
        Play,
        Pause,
        TogglePlay,
        Step(random.i32(-2..9)),
        Seek(position),
        Animated(position, session.player.playback.jumps),
        SetSpeed(200),
        StepByPhase(random.bool()),
    ];
    pick(random, &actions)
}

fn screen(random: &mut Rng) -> ScreenAction {
    use ScreenAction::*;
    let scheduler = pick(random, &[Scheduler::Fsync, Scheduler::FairSsync]);
    let actions = [
        Select(Some(random.usize(..6))),
        ShowPanel(pick(random, Panel::VARIANTS)),
        ShowCases(CasesView { is_shown: random.bool(), width: 2, opened: Rc::new([]) }),
        FillFindForm(FindForm { colors: random.u32(1..3), ..FindForm::BOTH_PARITIES }),
        FillCheckForm(CheckForm {
            is_open: true,
            max_span: 5,
            scheduler,
            follows_edits: false,
            shows_sample: true,
        }),
        ScheduleFrom(random.usize(..20)),
        ShowDialog(pick(random, &[None, None, Some(Dialog::Lesson), Some(Dialog::Share)])),
        MarkAnswers(Rc::new([])),
        ChooseForMarking {
            on_show: String::new(),
            choice: MarkingChoice { link: Some(STUCK.into()), ..Default::default() },
        },
        Warn("Oops.".into()),
        Dismiss,
    ];
    pick(random, &actions)
}

fn edit(random: &mut Rng, session: &Session) -> EditAction {
    use EditAction::*;
    let mut run = Scenario::new(session.scenario().algorithm.clone(), random.u32(1..3), vec![0, 1, 2, 4]);
    if random.bool() {
        run.algorithm = pick(random, &builtin_tables());
    }
    let title = format!("Title {}", random.u32(..1000));
    let actions = [
        Drag(crate::Edit::MoveRobots(vec![random.usize(..4)], random.i32(-2..3))),
        EndGesture,
        TypeStart(pick(random, &["", "0, 1", "0, 2, 3", "WW.W", "0, 1, x", "0b, 1B, 2R", STUCK]).into()),
        TypeWords(TypedWords { title, note: "x".repeat(pick(random, &[0, 9, 449])) }),
        CancelWords,
        FinishWords,
        Compare(pick(random, &[None, Algorithm::builtin("alg1"), TABLES[0].parse().ok()])),
        SetCrashModel(pick(random, Crashes::ALL)),
        SetCrashColors(pick(random, &["", "W", "R,B"]).parse().ok()),
        SetChallenge(pick(random, Challenge::VARIANTS)),
        RemoveSelected,
        LoadRun(run.into()),
    ];
    if random.bool() { pick(random, &actions) } else { Edit(scenario_edit(random, session)) }
}

fn scenario_edit(random: &mut Rng, session: &Session) -> Edit {
    use Edit::*;
    let (robot, round, node) = (random.usize(..6), random.u32(..5), random.i32(-2..8));
    let edits = [
        AddRobot(node),
        MoveRobots(vec![robot], node),
        RemoveRobot(robot),
        SetStart((0..robot).map(|_| random.i32(0..6).into()).collect()),
        SetColor(robot, pick(random, session.scenario().algorithm.colors())),
        StartFrom(round),
        Clear,
        RandomStart { robots: robot, seed: random.u64(..) },
        SetPhi(round),
        SetAlgorithm(pick(random, &builtin_tables())),
        ToggleRule(robot),
        SwitchRulesOn,
        Crash { robots: vec![robot], round, phase: pick(random, &Phase::ALL) },
        RemoveCrash(robot),
        ClearCrashes,
        Choose(Turn::new(robot, round), pick(random, &[Choice::Acts, Choice::Idle, Choice::TieGoesLeft])),
        SetRepeat(Some(round..=4)),
        ClearIdle,
    ];
    pick(random, &edits)
}

fn table(random: &mut Rng) -> TableAction {
    use TableAction::*;
    let text = String::from(pick(random, &TABLES));
    let import =
        crate::Import { source: "a.tex".into(), line: 1, name: None, text: Ok(text.clone()), notes: vec![] };
    let actions = [
        Type(format!("{text} # {}", random.u32(..))),
        Type(format!("{text} # {}", random.u32(..))),
        Assume(Assumption::SpanOdd),
        Open(text),
        Import(vec![import; random.usize(1..3)]),
        OpenMended(TABLES[0].into()),
        AddRuleFor(random.usize(..3)),
        New,
        Copy,
        Delete,
    ];
    pick(random, &actions)
}

fn lesson(random: &mut Rng, session: &Session) -> LessonAction {
    use LessonAction::*;
    let actions = [
        AddTo(
            random.choice(&*session.stored.lessons.entries).map_or(LESSON.into(), |saved| saved.text.clone()),
        ),
        AddToNew("Mine".into()),
        Update(random.usize(..4)),
        Swap(random.usize(..4), random.usize(..4)),
        Remove(random.usize(..4)),
        RemoveLine(6),
        Retitle(format!("Week {}", random.u32(..9))),
        Keep,
        Delete,
    ];
    pick(random, &actions)
}

fn open(random: &mut Rng, session: &Session) -> OpenAction {
    let found = Link::new(Scenario::new(TABLES[0].parse().unwrap(), 2, vec![0, 2, 4]));
    let lesson = pick(random, &[LESSON, builtin_lessons()[0].text(), "Empty"]).into();
    let embed = if session.screen.mode.is_embed() { "&embed=1&edit=1" } else { "" };
    let actions = [
        navigate(link(random) + embed),
        OpenAction::Link(link(random)),
        OpenAction::Lesson(lesson),
        OpenAction::Scenario(random.usize(..6)),
        OpenAction::Found(found.into()),
        OpenAction::StartAgain,
        OpenAction::Resume,
        OpenAction::Loop,
        OpenAction::Present,
        OpenAction::PresentLesson,
        OpenAction::StopPresenting,
        OpenAction::StopPresenting,
        OpenAction::ChangeSlide { forward: random.bool() },
        OpenAction::Enter { backward: random.bool() },
    ];
    pick(random, &actions)
}

fn job(random: &mut Rng, session: &Session) -> JobAction {
    if let Some((id, request)) = random.choice(session.jobs.running().collect::<Vec<_>>()) {
        match random.u32(..8) {
            0 => return JobAction::Cancel(request.clone()),
            1..5 => return JobAction::Report(id, workers::event(random, request)),
            _ => {}
        }
    }
    let table = TableQuestions::of(session.document());
    let through = Through::Case("W".into());
    let actions = [
        JobAction::ask(table.proof.clone()),
        JobAction::ask(table.mending()),
        JobAction::ask(SlowestRun { proof: table.proof.clone(), span: 3 }),
        JobAction::ask(CaseRun { question: session.screen.cases.question(&table), through }),
        JobAction::ask(session.schedule_question(pick(random, &[Goal::Break, Goal::Slowest]))),
        JobAction::ask(session.schedule_question(Goal::Break)),
        JobAction::ask(session.screen.find_form.job()),
        JobAction::ask(session.screen.find_form.job()),
    ];
    pick(random, &actions)
}
