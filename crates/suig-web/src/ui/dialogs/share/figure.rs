//! Figures and data. The preview shows the very file that would be saved.

use std::rc::Rc;

use strum::{Display, VariantArray};
use suig_link::Presentation;
use suig_protocol::{Export, ExportCases, Format, Subject};
use suig_session::snippet::file_stem;
use suig_session::{CasesView, Document, Permissions, Position, TableQuestions};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::address::ShareAddress;
use super::options::Options;
use crate::browser::files::{File, ObjectUrl};
use crate::hooks::job::use_answer;
use crate::ui::dialogs::copy::CopyField;
use crate::ui::widgets::{Checkbox, Entries, SaveButton, Segmented, Select, tex_warnings, unanswered};

const PAUSE_MILLISECONDS: u32 = 50;

#[derive(Clone, Copy, Default, Display, PartialEq, VariantArray)]
enum Figure {
    #[default]
    #[strum(to_string = "The space-time diagram")]
    Diagram,
    #[strum(to_string = "This frame")]
    Frame,
    #[strum(to_string = "A strip of rounds")]
    Strip,
    #[strum(to_string = "An animation")]
    Animation,
    #[strum(to_string = "The case diagram")]
    Cases,
    #[strum(to_string = "The rule table")]
    Rules,
    #[strum(to_string = "The trace, as data")]
    Trace,
    #[strum(to_string = "The whole lesson, as slides")]
    Lesson,
}

impl Figure {
    fn formats(self) -> &'static [Format] {
        match self {
            Self::Diagram | Self::Frame | Self::Strip => &[Format::Svg, Format::Tikz, Format::Png],
            Self::Animation => &[Format::Gif, Format::Beamer],
            Self::Cases => &[Format::Svg, Format::Tikz, Format::Dot],
            Self::Rules => &[Format::Latex],
            Self::Trace => &[Format::Json],
            Self::Lesson => &[Format::Beamer],
        }
    }
}

#[derive(Clone, Default, PartialEq)]
pub struct FigureOptions {
    figure: Figure,
    /// The format that was last chosen. A figure that lacks it comes in its own first format.
    format: Option<Format>,
    /// The rounds of a strip, as they were typed.
    rounds: String,
    omits_title: bool,
}

struct FileType {
    name: &'static str,
    extension: &'static str,
    media_type: &'static str,
}

fn file_type(format: Format) -> FileType {
    let [name, extension, media_type] = match format {
        Format::Svg => ["SVG", "svg", "image/svg+xml"],
        Format::Tikz => ["TikZ", "tex", "application/x-tex"],
        Format::Png => ["PNG", "png", "image/png"],
        Format::Gif => ["GIF", "gif", "image/gif"],
        Format::Latex => ["LaTeX", "tex", "application/x-tex"],
        Format::Beamer => ["Beamer", "tex", "application/x-tex"],
        Format::Dot => ["DOT", "dot", "text/vnd.graphviz"],
        Format::Json => ["JSON", "json", "application/json"],
    };
    FileType { name, extension, media_type }
}

#[derive(PartialEq, Properties)]
pub struct FigureSectionProps {
    pub document: Document,
    pub share_address: ShareAddress,
    pub permissions: Permissions,
    pub position: Position,
    pub cases: CasesView,
    pub options: Options<FigureOptions>,
}

#[component]
pub fn FigureSection(props: &FigureSectionProps) -> Html {
    let FigureSectionProps { document, share_address, permissions, position, cases, options } = props;
    let formats = options.figure.formats();
    let format = options.format.filter(|format| formats.contains(format)).unwrap_or(formats[0]);
    let (subject, suffix) = match options.figure {
        Figure::Diagram => (Subject::Diagram, "diagram".into()),
        Figure::Frame => (Subject::Frame(position.phases_done), format!("frame-{}", position.frame)),
        Figure::Strip => (Subject::Strip(options.rounds.clone()), "strip".into()),
        Figure::Animation => (Subject::Run, "run".into()),
        Figure::Cases => (Subject::Rules, "cases".into()),
        Figure::Rules => (Subject::Rules, "rules".into()),
        Figure::Trace => (Subject::Run, "trace".into()),
        Figure::Lesson => (Subject::Lesson, "slides".into()),
    };
    let hides_cases = !permissions.may_see_table_verdict();
    let is_cases = options.figure == Figure::Cases;
    let mut document = document.clone();
    Rc::make_mut(&mut document.framing).cases = is_cases.then_some(cases.width);
    let lesson = &document.origin.last_place().lesson;
    let (link, title) = match subject {
        Subject::Lesson => (lesson.link(0, Presentation::default()), lesson.title()),
        Subject::Frame(_) => {
            (document.link(position.frame, Presentation::default()), &*document.framing.title)
        }
        _ => (document.link(0, Presentation::default()), &*document.framing.title),
    };
    let url = share_address.url(&link);
    let is_titled = !options.omits_title;
    // The case diagram has a worker of its own, so only one of these two jobs is wanted.
    let of_cases = ExportCases {
        question: cases.question(&TableQuestions::of(&document)),
        url: url.clone(),
        format,
        is_titled,
    };
    let of_cases = use_answer(&of_cases, is_cases && !hides_cases, PAUSE_MILLISECONDS);
    let of_run = use_answer(&Export { url, subject, format, is_titled }, !is_cases, PAUSE_MILLISECONDS);
    let status = if is_cases { of_cases } else { of_run };
    let stem = file_stem(if title.is_empty() { document.scenario.algorithm.name() } else { title });
    let file = use_memo(status.clone(), |status| {
        let bytes = status.reply()?.to_vec();
        let FileType { extension, media_type, .. } = file_type(format);
        Some(Rc::new(File { name: format!("{stem}-{suffix}.{extension}"), media_type, bytes }))
    });

    let on_rounds = props.options.set(|options, event: InputEvent| {
        options.rounds = event.target_unchecked_into::<HtmlInputElement>().value();
    });
    html! {
        <div class="stacked figure-section">
            <div class="row">
                <Select label="Figure" disabled={hides_cases.then(|| Figure::Cases.to_string())}
                    entries={Entries::of(Figure::VARIANTS, options.figure, options.set(|options, figure| options.figure = figure))} />
                if options.figure == Figure::Strip {
                    <input type="text" class="rounds" aria-label="Rounds of the strip" placeholder="such as 0, 3-5"
                        value={options.rounds.clone()} oninput={on_rounds} />
                }
                <Segmented entries={Entries::new(formats.iter().map(|&format| (format, file_type(format).name)), format,
                    options.set(|options, format| options.format = Some(format)))} />
                if document.has_title_or_note() && options.figure != Figure::Lesson
                    && !matches!(format, Format::Latex | Format::Json | Format::Dot) {
                    <Checkbox label="Title and note" checked={!options.omits_title}
                        on_change={props.options.set(|options, is_on: bool| options.omits_title = !is_on)} />
                }
            </div>
            if let Some(file) = &*file {
                <Preview {file} {format} />
            } else {
                <div class="figure-preview state" aria-live="polite">
                    { unanswered(&status, "The exporter") }
                </div>
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct PreviewProps {
    file: Rc<File>,
    format: Format,
}

/// Shows an image as an image and a text as a text. An SVG is both.
#[component]
fn Preview(PreviewProps { file, format }: &PreviewProps) -> Html {
    let media_type = file.media_type;
    let image = use_memo(file.clone(), |file| {
        media_type.starts_with("image/").then(|| ObjectUrl::new(&file.bytes, media_type).ok()).flatten()
    });
    let is_text = !matches!(format, Format::Png | Format::Gif);
    let save_button = html! { <SaveButton {file} label={format!("Save the {}", file_type(*format).name)} /> };
    html! {
        <>
            if media_type == "application/x-tex" {
                { tex_warnings(&String::from_utf8_lossy(&file.bytes)) }
            }
            if let Some(url) = &*image {
                <div class="figure-preview"><img src={url.as_str().to_owned()} alt="Preview of the figure" /></div>
            }
            if is_text {
                <CopyField text={String::from_utf8_lossy(&file.bytes).into_owned()} label="Text">{ save_button }</CopyField>
            } else {
                <div class="row">{ save_button }</div>
            }
            <p class="footnote">{ "Every file carries the link that replays it." }</p>
        </>
    }
}
