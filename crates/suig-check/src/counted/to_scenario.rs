//! Turns a run of counted robots into a scenario, by choosing which named robots do what.

use suig_sim::{Color, Crash, Phase, Robot, Scenario, Turn, limits};

use super::CountedActor;

/// A scenario from `start` that plays the rounds `lead_in`, and then the rounds `cycle` for ever, fairly.
///
/// There is none if that takes more events than a scenario may hold.
pub(crate) fn to_scenario(
    start: &Scenario,
    lead_in: &[Vec<CountedActor>],
    cycle: &[Vec<CountedActor>],
) -> Option<Scenario> {
    let mut run = NamedRun::new(start);
    run.play(lead_in);
    let turns_before_cycle = run.scheduled_turns();

    // The counted frame returns after one lap, but the named robots may need several to be back in place.
    let mut lap_starts = Vec::new();
    while run.scheduled_turns() <= limits::EVENTS {
        lap_starts.push((run.round, run.robots.clone()));
        run.play(cycle);
        if run.scheduled_turns() == turns_before_cycle {
            // The cycle has no idle robot and no tie to the left, so it repeats by itself.
            return Some(run.scenario);
        }
        for (round, robots) in lap_starts.iter().rev() {
            if *robots == run.robots && run.is_fair_since(*round) {
                run.scenario.repeat = Some(round + 1..=run.round);
                return Some(run.scenario);
            }
        }
    }
    None
}

#[derive(Clone, Copy, PartialEq, Eq)]
struct NamedRobot {
    /// The node counts from the lowest robot, as in a counted frame.
    node: i16,
    color: Color,
    crashed: bool,
}

/// The scenario so far, and its robots after `round`.
struct NamedRun {
    scenario: Scenario,
    round: u32,
    robots: Vec<NamedRobot>,
    /// The robots' indices, with the one that has waited longest for a turn first.
    queue: Vec<usize>,
}

impl NamedRun {
    fn new(start: &Scenario) -> Self {
        let lowest = start.robots.iter().min().copied().unwrap_or(0);
        let named =
            |Robot { node, color, crashed, .. }| NamedRobot { node: (node - lowest) as i16, color, crashed };
        let robots: Vec<_> = start.start_frame().into_iter().map(named).collect();
        Self { scenario: start.clone(), round: 0, queue: (0..robots.len()).collect(), robots }
    }

    fn scheduled_turns(&self) -> usize {
        self.scenario.idle.len() + self.scenario.left.len()
    }

    fn play(&mut self, rounds: &[Vec<CountedActor>]) {
        for actors in rounds {
            self.round += 1;
            let before = self.robots.clone();
            let mut activated = Vec::new();
            for actor in actors {
                let member = NamedRobot { node: actor.group.node, color: actor.group.color, crashed: false };
                let members: Vec<usize> =
                    self.queue.iter().copied().filter(|&robot| before[robot] == member).collect();
                self.apply_choice(actor, &members);
                activated.extend_from_slice(&members[..actor.choice.activated().into()]);
            }
            self.queue.retain(|robot| !activated.contains(robot));
            self.queue.extend(activated);
            let lowest = self.robots.iter().map(|robot| robot.node).min().unwrap_or(0);
            for robot in &mut self.robots {
                robot.node -= lowest;
            }
        }
    }

    /// Hands out the parts of the actor's choice to its `members`, in their order. Those left over are idle.
    fn apply_choice(&mut self, actor: &CountedActor, members: &[usize]) {
        let CountedActor { group, step, choice } = *actor;
        let mut members = members.iter().copied();
        for robot in members.by_ref().take(choice.crash_before_compute.into()) {
            self.robots[robot].crashed = true;
            self.scenario.crashes.push(Crash::new(robot, self.round, Phase::Look));
        }
        for robot in members.by_ref().take(choice.crash_before_move.into()) {
            self.robots[robot] = NamedRobot { node: group.node, color: step.color, crashed: true };
            self.scenario.crashes.push(Crash::new(robot, self.round, Phase::Move));
        }
        for robot in members.by_ref().take(choice.go.into()) {
            self.robots[robot] =
                NamedRobot { node: group.node + actor.offset(), color: step.color, crashed: false };
        }
        for robot in members.by_ref().take(choice.go_left_on_tie.into()) {
            self.robots[robot] = NamedRobot { node: group.node - 1, color: step.color, crashed: false };
            self.scenario.left.push(Turn::new(robot, self.round));
        }
        for robot in members {
            self.scenario.idle.push(Turn::new(robot, self.round));
        }
    }

    /// Whether each robot has been active in some round after `round`.
    fn is_fair_since(&self, round: u32) -> bool {
        let mut idle_rounds = vec![0; self.robots.len()];
        for turn in self.scenario.idle.iter().filter(|turn| turn.round > round) {
            idle_rounds[turn.robot] += 1;
        }
        idle_rounds.iter().all(|&idle| idle < self.round - round)
    }
}
