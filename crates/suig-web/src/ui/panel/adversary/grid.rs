//! A grid of robots by rounds. Each cell shows what its robot does, and is a menu of the adversary's choices.

use std::ops::Range;
use std::rc::Rc;

use suig_session::adversary::{Choice, CrashMoment, has_tie};
use suig_session::{Edit, FinishedRun, PlayAction, Position, ScreenAction};
use suig_sim::{Round, Scenario, Turn};
use yew::prelude::*;

use crate::store::Dispatch;
use crate::ui::notation::robot_name;
use crate::ui::widgets::{Icon, IconButton, Menu, MenuGroup, MenuItem};

const ROUNDS_SHOWN: u32 = 8;
/// The grid turns a page at a time, and two pages share two rounds.
const ROUNDS_TO_A_PAGE: u32 = ROUNDS_SHOWN - 2;

#[derive(PartialEq, Properties)]
pub struct GridProps {
    pub scenario: Rc<Scenario>,
    pub finished: Rc<FinishedRun>,
    pub frame: u32,
    /// The robots that have a column.
    pub robots: Range<usize>,
    pub dispatch: Dispatch,
}

/// The rows are the rounds around the current one. They go on past the last frame, where a choice may still matter.
#[component]
pub fn Grid(GridProps { scenario, finished, frame, robots, dispatch }: &GridProps) -> Html {
    let first_frame = frame.saturating_sub(1) / ROUNDS_TO_A_PAGE * ROUNDS_TO_A_PAGE;
    let rounds = use_memo((finished.clone(), first_frame), |(finished, first_frame)| {
        finished.trace.rounds_after(*first_frame).take(ROUNDS_SHOWN as usize).map(Rc::new).collect::<Vec<_>>()
    });
    let repeats = |round: u32| scenario.repeat.as_ref().is_some_and(|rounds| round >= *rounds.start());
    let turn_to = |robot| dispatch.on_click(ScreenAction::ScheduleFrom(robot));
    html! {
        <div class="scrolls">
            <table class="schedule">
                <thead>
                    <tr>
                        <th>{ "round" }</th>
                        for robot in robots.clone() {
                            <th>{ robot_name(robot) }</th>
                        }
                    </tr>
                </thead>
                <tbody>
                    for round in rounds.iter() {
                        <tr class={(round.number == frame + 1).then_some("current")}>
                            <th>
                                <button class="link"
                                    onclick={dispatch.on_click(PlayAction::Seek(Position::frame(round.number - 1)))}>
                                    { format!("{}{}", if repeats(round.number) { "↻ " } else { "" }, round.number) }
                                </button>
                            </th>
                            for robot in robots.clone() {
                                <Cell {scenario} {round} {robot} />
                            }
                        </tr>
                    }
                </tbody>
            </table>
            if robots.len() < scenario.robots.len() {
                <div class="row muted">
                    <IconButton icon={Icon::Previous} label="Earlier robots" disabled={robots.start == 0}
                        onclick={turn_to(robots.start.saturating_sub(1))} />
                    { format!("robots {} to {} of {}", robots.start + 1, robots.end, scenario.robots.len()) }
                    <IconButton icon={Icon::Next} label="Later robots" disabled={robots.end == scenario.robots.len()}
                        onclick={turn_to(robots.end)} />
                </div>
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct CellProps {
    scenario: Rc<Scenario>,
    round: Rc<Round>,
    robot: usize,
}

#[component]
fn Cell(CellProps { scenario, round, robot }: &CellProps) -> Html {
    let robot = *robot;
    let turn = Turn::new(robot, round.number);
    let rule =
        round.acts[robot].enabled.map_or("·", |decision| &scenario.algorithm.rules()[decision.rule()].label);
    let made = Choice::made(round, robot);
    let (class, text) = match made {
        None => ("crashed", String::new()),
        Some(Choice::Acts) if has_tie(round, robot) => ("", format!("{rule}→")),
        Some(Choice::Acts) => ("", rule.into()),
        Some(Choice::TieGoesLeft) => ("chosen", format!("←{rule}")),
        Some(Choice::Idle) => ("chosen", "idle".into()),
        Some(Choice::Crashes(CrashMoment::BeforeLightChanges)) => ("chosen", "✕".into()),
        Some(Choice::Crashes(CrashMoment::AfterLightChanges)) => ("chosen", format!("{rule} ✕")),
    };
    let offered = Choice::offered(round, robot);
    let groups = Callback::from(move |()| {
        let item = |&choice: &Choice| {
            MenuItem::alternative(choice.to_string(), Some(choice) == made, Edit::Choose(turn, choice))
        };
        vec![MenuGroup { label: None, items: offered.iter().map(item).collect() }]
    });
    // The name has the visible text, by which a user of voice control calls the cell.
    let value = made.map_or("has crashed".into(), |choice| format!("{text}, {choice}"));
    html! {
        <td {class} translate="no">
            <Menu label={format!("r{} in round {}", robot + 1, round.number)} {value} {text} {groups} />
        </td>
    }
}
