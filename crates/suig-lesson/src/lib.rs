//! Judges the answers to an exercise, and writes a lesson as slides.
//!
//! - An [`Exercise`] is what a teacher's link fixes and asks for. It gives each attempt a [`Mark`].
//! - [`read_answers`] finds each student's name and link in what a form or a course site exports, and [`to_csv`]
//!   writes the marks for a spreadsheet.
//! - [`beamer_frames`] writes a whole lesson.
//!
//! ```
//! use suig_lesson::{Exercise, Standing, read_answers};
//!
//! let exercise = Exercise::of_link("#alg=alg2&phi=2&robots=0,1,3&task=break")?;
//! let answers = read_answers(b"Name,Link\nA,#alg=alg2&robots=0,1,3,4,5&crash=r1.4.look")?;
//! assert_eq!(exercise.mark(&answers[0]).mark.standing, Standing::Solved);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The crate serves the playground and its command line. Its items may change in any release.
#![forbid(unsafe_code)]

mod answers;
mod exercise;
mod judge;
mod links_in_text;
mod marks;
mod slides;

pub use answers::{Answer, AnswersError, MOST_ANSWER_BYTES, read_answers};
pub use exercise::{Exercise, ExerciseError};
pub use marks::{Mark, MarkedAnswer, Standing, summary, to_csv};
pub use slides::beamer_frames;
