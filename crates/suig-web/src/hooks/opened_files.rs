//! Rule files, lessons and answers, chosen or dropped on the page.

use std::error::Error;

use suig_latex::latex_in;
use suig_lesson::AnswerFile;
use suig_link::Lesson;
use suig_session::{Dialog, LessonAction, OpenAction, Phrase, ScreenAction, TableAction, not_opened};
use suig_sim::{Algorithm, decode_rule_file};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::spawn_local;
use web_sys::{File, FileList};
use yew::prelude::*;

use super::latex::open_latex;
use super::{Target, use_event};
use crate::browser::files;
use crate::store::Store;

/// A handler that opens each file as what it is. A table or a lesson is also kept among the user's.
pub fn file_opener(store: &Store) -> Callback<FileList> {
    let store = store.clone();
    Callback::from(move |list: FileList| {
        let chosen: Vec<File> = (0..list.length()).filter_map(|index| list.get(index)).collect();
        let store = store.clone();
        spawn_local(async move {
            let mut refusals = Vec::new();
            let mut answers = Vec::new();
            for file in chosen {
                if let Err(cause) = open(&file, &store, &mut answers).await {
                    refusals.push(not_opened(&file.name(), &cause.to_string()));
                }
            }
            if !answers.is_empty() {
                store.dispatch.send(ScreenAction::MarkAnswers(answers.into()));
            }
            if !refusals.is_empty() {
                store.dispatch.send(ScreenAction::Warn(Phrase::paragraph(refusals)));
            }
        });
    })
}

/// A file of answers is only added to `answers`, since all of them are marked together.
async fn open(file: &File, store: &Store, answers: &mut Vec<AnswerFile>) -> Result<(), Box<dyn Error>> {
    let bytes = files::read(file).await.map_err(|_| "it could not be read")?;
    let name = file.name().to_ascii_lowercase();
    let dispatch = &store.dispatch;
    let is_a_sheet =
        [".csv", ".tsv", ".xlsx", ".ods", ".zip"].iter().any(|extension| name.ends_with(extension));
    if is_a_sheet || store.latest().screen.dialog == Some(Dialog::Marks) {
        answers.push(AnswerFile { name: file.name(), bytes });
    } else if let Some(latex) = latex_in(&bytes).filter(|_| !name.contains(".lesson")) {
        open_latex(file.name(), latex, None, dispatch.clone());
    } else if name.contains(".lesson") || looks_like_a_lesson(&bytes) {
        let lesson = Lesson::from_file(&bytes)?;
        if lesson.scenarios().is_empty() {
            return Err(lesson.why_empty().into());
        }
        dispatch.send(OpenAction::Lesson(lesson.text().into()));
        if !store.latest().document().origin.last_place().is_builtin() {
            dispatch.send(LessonAction::Keep);
        }
    } else {
        dispatch.send(TableAction::Open(decode_rule_file(&bytes)?));
    }
    Ok(())
}

fn looks_like_a_lesson(bytes: &[u8]) -> bool {
    let is_lesson =
        |lesson: Lesson| !lesson.scenarios().is_empty() && lesson.text().parse::<Algorithm>().is_err();
    Lesson::from_file(bytes).is_ok_and(is_lesson)
}

/// Opens what is dropped anywhere, which the browser would otherwise show in place of the page.
#[hook]
pub fn use_dropped_files(store: Store) {
    let opener = file_opener(&store);
    let transfer = |event: &Event| event.unchecked_ref::<DragEvent>().data_transfer();
    let on_over = move |event: Event| {
        if transfer(&event).is_some_and(|data| data.types().includes(&"Files".into(), 0)) {
            event.prevent_default();
        }
    };
    let on_drop = move |event: Event| {
        if let Some(list) = transfer(&event).and_then(|data| data.files()).filter(|list| list.length() > 0) {
            event.prevent_default();
            opener.emit(list);
        }
    };
    use_event(Target::Document, "dragover", on_over.into());
    use_event(Target::Document, "drop", on_drop.into());
}
