//! The line's camera: fitted to the robots, unless the user has moved it or is aiming.

use suig_figure::Camera;

#[derive(Default)]
pub struct StageCamera {
    pub current: Option<Camera>,
    chosen: Option<Camera>,
    /// Until this time the view stays still, so that a second click hits the node of the first.
    pub still_until: f64,
}

impl StageCamera {
    pub fn choose(&mut self, camera: Option<Camera>) {
        self.chosen = camera;
        self.still_until = 0.0;
        self.current = camera.or(self.current);
    }

    pub fn is_chosen(&self) -> bool {
        self.chosen.is_some()
    }

    /// Moves the camera `share` of the way to its target, and returns whether it has further to go.
    pub fn advance(&mut self, fitted: Camera, now: f64, share: f64) -> bool {
        let current = self.current.unwrap_or(fitted);
        let target = self.chosen.unwrap_or(if now < self.still_until { current } else { fitted });
        *self.current.insert(current.toward(target, share)) != target
    }
}
