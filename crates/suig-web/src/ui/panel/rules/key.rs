//! A key to the paper's notation.

use suig_figure::Math;
use suig_sim::Algorithm;
use yew::prelude::*;

use crate::ui::notation::{formula, prose};

/// Each entry is a guard, the index of the part of it that is shown, and what that part means.
const PARTS: [(&str, usize, &str); 12] = [
    (". [?] ?", 0, "an empty node"),
    ("? [?] ?", 0, "any node"),
    ("R [?] ?", 0, "a node with Red, and perhaps more"),
    ("R! [?] ?", 0, "a node with Red alone"),
    ("~R [?] ?", 0, "a node without Red"),
    (".^phi [?] ?^phi", 0, "φ empty nodes in a row"),
    (".* [?] ?", 0, "any number of empty nodes"),
    ("(R, B) [?] ?", 0, "either"),
    ("(~R & ~B) [?] ?", 0, "both"),
    ("? [R!] ?", 1, "the robot’s own node"),
    ("? [R [W]] ?", 1, "the robot is White, with Red on its node"),
    ("? [? [W]] ?", 1, "the robot is White, on any node"),
];

/// The entries are parsed and typeset as rules are, so the key cannot differ from the list.
fn entries() -> Vec<(Math, &'static str)> {
    let entry = |(guard, part, meaning): (&str, usize, &'static str)| {
        let table: Algorithm =
            format!("colors: W R B\nkey: {guard} :: stay").parse().expect("a test reads the key");
        (Math::of_guard(&table.rules()[0].guard).swap_remove(part), meaning)
    };
    PARTS.into_iter().map(entry).collect()
}

#[component]
pub fn NotationKey() -> Html {
    let entries = use_memo((), |()| entries());
    html! {
        <details class="notation-key">
            <summary>{ "Key to the notation" }</summary>
            <div tabindex="0">
                <p>
                    { "A rule is " }<code translate="no">{ "guard :: action" }</code>
                    { prose(". The guard is what a robot sees, φ nodes on each side of its own. The first rule that \
                        matches, as written or mirrored, fires.") }
                </p>
                <dl>
                    for (part, meaning) in entries.iter() {
                        <dt>{ formula(part) }</dt><dd>{ prose(meaning) }</dd>
                    }
                    <dt class="math" translate="no">{ "B, →" }</dt><dd>{ "turn Blue, and move to the guard’s right" }</dd>
                    <dt class="math" translate="no">{ "⊥" }</dt><dd>{ "do nothing" }</dd>
                </dl>
                <p>{ "Lit rules are about to fire, and 2× counts the firings of this run. Switch a rule off to see why \
                      it is needed." }</p>
            </div>
        </details>
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn each_entry_shows_the_part_that_it_explains() {
        let shown: Vec<String> = super::entries().iter().map(|(part, _)| part.to_string()).collect();
        assert_eq!(shown[..7], ["∅", "?", "R", "R!", "¬R", "∅^φ", "∅^*"]);
        assert_eq!(shown[9], "[R!]");
    }
}
