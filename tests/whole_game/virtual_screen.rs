//! An X server with no monitor, to press real keys on and to photograph.

use std::io::{BufRead, BufReader};
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};

use crate::session::PATIENCE;

/// Larger than the window, so that it can be resized.
const SCREEN: &str = "1280x720x24";

/// A process that ends with the test, however the test ends.
pub(crate) struct Running(pub(crate) Child);

impl Drop for Running {
    fn drop(&mut self) {
        if self.0.try_wait().is_ok_and(|ended| ended.is_none()) {
            self.signal("TERM");
            self.0.wait().ok();
        }
    }
}

impl Running {
    pub(crate) fn signal(&self, name: &str) {
        let kill = format!("kill -s {name} {}", self.0.id());
        Command::new("sh").args(["-c", &kill]).status().ok();
    }
}

/// Polls, since nothing takes a known time on a busy machine.
#[track_caller]
pub(crate) fn wait_for<T>(what: &str, mut look: impl FnMut() -> Option<T>) -> T {
    let deadline = Instant::now() + PATIENCE;
    loop {
        if let Some(found) = look() {
            return found;
        }
        assert!(Instant::now() < deadline, "gave up waiting for {what}");
        std::thread::sleep(Duration::from_millis(100));
    }
}

pub(crate) struct VirtualScreen {
    pub(crate) display: String,
    _server: Running,
}

impl VirtualScreen {
    pub(crate) fn start() -> Self {
        // The server picks a free display and prints its number once it is ready.
        let mut server = Command::new("Xvfb")
            .args(["-displayfd", "1", "-nolisten", "tcp", "-noreset", "-screen", "0", SCREEN])
            .stdout(Stdio::piped())
            .spawn()
            .map(Running)
            .expect("Xvfb is needed; scripts/test installs it");
        let mut number = String::new();
        BufReader::new(server.0.stdout.as_mut().unwrap()).read_line(&mut number).unwrap();
        assert!(!number.is_empty(), "Xvfb did not start");
        Self { display: format!(":{}", number.trim()), _server: server }
    }

    /// The output of `xdotool` or of ImageMagick's `import`, if it succeeds.
    pub(crate) fn run(&self, command_line: &str) -> Option<Vec<u8>> {
        let mut words = command_line.split_whitespace();
        let output = Command::new(words.next()?)
            .args(words)
            .env("DISPLAY", &self.display)
            .output()
            .expect("xdotool and ImageMagick are needed; scripts/test installs them");
        output.status.success().then_some(output.stdout)
    }

    /// Waits for the process's window and gives it the keyboard, as a window manager would.
    pub(crate) fn focus(&self, process: &mut Running) -> String {
        wait_for("the window", || {
            assert_eq!(process.0.try_wait().unwrap(), None, "the game has ended");
            let pid = process.0.id();
            let found =
                self.run(&format!("xdotool search --all --onlyvisible --pid {pid} --name ."));
            let window = String::from_utf8(found?).ok()?.lines().next()?.to_owned();
            self.run(&format!("xdotool windowfocus {window}")).and(Some(window))
        })
    }

    /// The window's pixels as `0xRRGGBB`, row by row.
    pub(crate) fn photograph(&self, window: &str) -> Option<Vec<u32>> {
        let bytes = self.run(&format!("import -silent -window {window} -depth 8 rgb:-"))?;
        Some(bytes.chunks(3).map(|rgb| u32::from_be_bytes([0, rgb[0], rgb[1], rgb[2]])).collect())
    }
}
