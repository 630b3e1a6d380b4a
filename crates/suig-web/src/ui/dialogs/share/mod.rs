//! The Share dialog, with a section each for a link, an embed, a figure and an exercise.

mod address;
mod embed;
mod exercise;
mod figure;
mod link;
mod options;

pub use address::share_url;

use strum::{Display, VariantArray};
use suig_session::{Dialog, ScreenAction};
use yew::prelude::*;

use self::address::use_share_address;
use self::embed::{EmbedOptions, EmbedSection};
use self::exercise::ExerciseSection;
use self::figure::{FigureOptions, FigureSection};
use self::link::LinkSection;
use self::options::use_options;
use crate::store::{Dispatch, Snapshot};
use crate::ui::widgets::{Entries, Segmented};

#[derive(Clone, Copy, Display, PartialEq, VariantArray)]
enum Section {
    Link,
    Embed,
    Figure,
    Exercise,
}

#[derive(PartialEq, Properties)]
pub struct ShareProps {
    pub session: Snapshot,
    pub dispatch: Dispatch,
}

/// A deck has many embeds and a paper many figures. So this stays mounted while it is closed, and keeps its options.
#[component]
pub fn Share(ShareProps { session, dispatch }: &ShareProps) -> Html {
    let section = use_state_eq(|| Section::Link);
    let chose_lesson = use_state_eq(|| None);
    let embed = use_options::<EmbedOptions>();
    let figure = use_options::<FigureOptions>();
    let share_address = use_share_address();
    let shown = match session.screen.dialog {
        Some(Dialog::Share) => *section,
        Some(Dialog::Exercise) => Section::Exercise,
        _ => return Html::default(),
    };
    let document = session.document_to_share();
    let permissions = session.permissions();
    let frame = session.player.position().frame;
    let place = document.origin.last_place();
    let has_lesson = document.origin.place().is_some() && place.lesson.scenarios().len() > 1;
    let shares_lesson = has_lesson && chose_lesson.unwrap_or(!place.is_builtin() && !document.is_changed());
    let lesson = shares_lesson.then(|| place.lesson.clone());
    // Share opens on the section that was last used, unless that was the one for exercises.
    let set_section = section.setter();
    let on_section = dispatch.with(move |section| {
        if section == Section::Exercise {
            return ScreenAction::ShowDialog(Some(Dialog::Exercise));
        }
        set_section.set(section);
        ScreenAction::ShowDialog(Some(Dialog::Share))
    });
    html! {
        <>
            <div class="row sections">
                <Segmented entries={Entries::of(Section::VARIANTS, shown, on_section)} />
                if has_lesson && matches!(shown, Section::Link | Section::Embed) {
                    <Segmented entries={Entries::new([(false, "This scenario"), (true, "Whole lesson")], shares_lesson,
                        Callback::from(chose_lesson.setter()).reform(Some))} />
                }
            </div>
            { match shown {
                Section::Link => html! { <LinkSection {document} {lesson} {frame} {share_address} /> },
                Section::Embed => html! {
                    <EmbedSection {document} {lesson} last_frame={session.player.last_frame()} {share_address} options={embed} />
                },
                Section::Figure => html! {
                    <FigureSection {document} {permissions} position={session.player.position()}
                        cases={session.screen.cases.clone()} {share_address} options={figure} />
                },
                Section::Exercise => html! { <ExerciseSection {document} {permissions} {share_address} {dispatch} /> },
            } }
        </>
    }
}
