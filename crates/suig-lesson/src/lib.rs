//! Judges the answers to an exercise, and writes a lesson as slides.
//!
//! - An [`Exercise`] is what a teacher's link fixes and asks for. It gives each attempt a [`Mark`].
//! - A [`Marker`] reads what a form or a course site exports into an [`AnswerTable`], and marks its rows.
//!   [`to_gradebook`] writes the same table with the marks added.
//! - [`beamer_frames`] writes a whole lesson.
//!
//! ```
//! use suig_lesson::{AnswerFile, Marker, Standing};
//!
//! let marker = Marker::new("#alg=alg2&phi=2&robots=0,1,3&task=break")?;
//! let bytes = b"Name;Link\nA;#alg=alg2&robots=0,1,3,4,5&crash=r1.4.look".into();
//! let table = marker.read(&[AnswerFile { name: "answers.csv".into(), bytes }], None)?;
//! assert_eq!(marker.mark(&table.rows[0]).mark.standing, Standing::Solved);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
#![forbid(unsafe_code)]

mod answers;
mod cell;
mod error;
mod exercise;
mod gradebook;
mod judge;
mod marker;
mod marks;
mod sheets;
mod slides;
mod table;

pub use answers::{Answer, AnswersError, read_answers};
pub use error::{FileError, TableError};
pub use exercise::{Exercise, ExerciseError};
pub use gradebook::{to_csv, to_gradebook};
pub use marker::Marker;
pub use marks::{Mark, MarkedAnswer, Standing, summary};
pub use sheets::{AnswerFile, MOST_ANSWER_BYTES};
pub use slides::beamer_frames;
pub use table::{AnswerRow, AnswerTable, Column};
