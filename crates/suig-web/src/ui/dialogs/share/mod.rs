//! The Share dialog, with a section each for a link, an embed and a figure.

mod address;
mod copy;
mod embed;
mod figure;
mod link;
mod options;

use strum::{VariantArray, VariantNames};
use suig_session::{CasesView, Document};
use yew::prelude::*;

use self::address::use_share_address;
use self::embed::{EmbedOptions, EmbedSection};
use self::figure::{FigureOptions, FigureSection};
use self::link::LinkSection;
use self::options::use_options;
use crate::ui::widgets::Segmented;

#[derive(Clone, Copy, PartialEq, VariantArray, VariantNames)]
enum Section {
    Link,
    Embed,
    Figure,
}

#[derive(PartialEq, Properties)]
pub struct ShareProps {
    pub is_open: bool,
    pub document: Document,
    pub frame: u32,
    pub last_frame: u32,
    pub cases: CasesView,
}

/// A deck has many embeds and a paper many figures. So this stays mounted while it is closed, and keeps its options.
#[component]
pub fn Share(ShareProps { is_open, document, frame, last_frame, cases }: &ShareProps) -> Html {
    let section = use_state_eq(|| Section::Link);
    let embed = use_options::<EmbedOptions>();
    let figure = use_options::<FigureOptions>();
    let share_address = use_share_address();
    if !is_open {
        return Html::default();
    }
    let document = document.clone();
    let on_section =
        Callback::from(section.setter()).reform(|index: usize| <Section as VariantArray>::VARIANTS[index]);
    html! {
        <>
            <Segmented labels={<Section as VariantNames>::VARIANTS.to_vec()} selected={*section as usize} on_change={on_section} />
            { match *section {
                Section::Link => html! { <LinkSection {document} frame={*frame} {share_address} /> },
                Section::Embed => html! {
                    <EmbedSection {document} last_frame={*last_frame} {share_address} options={embed} />
                },
                Section::Figure => html! {
                    <FigureSection {document} frame={*frame} cases={cases.clone()} {share_address} options={figure} />
                },
            } }
        </>
    }
}
