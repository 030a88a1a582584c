//! Signals and the environment: what belongs to the program, and not to a library's caller.

#![allow(unsafe_code)]

use super::exit::Exit;
use signal_hook::{consts, flag, low_level};
use std::ffi::c_int;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::time::Duration;

#[cfg(unix)]
const STOPPING: [c_int; 3] = [consts::SIGINT, consts::SIGTERM, consts::SIGHUP];
#[cfg(not(unix))]
const STOPPING: [c_int; 2] = [consts::SIGINT, consts::SIGTERM];

/// How long work may go on after a signal. Output that no one reads would hold it for ever.
const GRACE: Duration = Duration::from_secs(1);
const POLL: Duration = Duration::from_millis(100);

/// Readies the process for a command. This must be called before any thread is started.
pub fn prepare() {
    #[cfg(unix)]
    reopen_standard_streams();
    let names = std::env::vars_os().map(|(name, _)| name);
    for name in names.filter(|name| name.as_encoded_bytes().starts_with(b"CADICAL")) {
        // SAFETY: no other thread exists that could read the environment.
        unsafe { std::env::remove_var(name) };
    }
    // With a handler, passing a limit on the size of files is an error like a full disk.
    #[cfg(unix)]
    let _ = flag::register(consts::SIGXFSZ, Arc::default());
}

/// Opens `/dev/null` for each standard stream that is closed, or the next file to be opened would
/// pass for that stream. The start of a program in Rust does this too, and that of Python does not.
#[cfg(unix)]
fn reopen_standard_streams() {
    use std::os::fd::AsRawFd;
    // Each new descriptor is the lowest that is free.
    let open = || std::fs::File::options().read(true).write(true).open("/dev/null").ok();
    let fillers = std::iter::from_fn(open);
    fillers.take_while(|file| file.as_raw_fd() <= libc::STDERR_FILENO).for_each(std::mem::forget);
}

pub struct Interruption {
    /// This flag is set by a signal, and by whoever else wants the work to stop.
    pub cancel: Arc<AtomicBool>,
    /// The number of the signal that has come, or 0.
    signal: Arc<AtomicUsize>,
}

impl Interruption {
    /// A first signal asks the work to stop, and a second ends the process. Where a handler cannot
    /// be set, a signal ends the process, and certificates are still whole.
    pub fn watch() -> Self {
        let interruption = Self { cancel: Arc::default(), signal: Arc::default() };
        let signal = Arc::clone(&interruption.signal);
        let watchdog = std::thread::Builder::new().stack_size(1 << 16);
        if watchdog.spawn(move || end_after_grace(&signal)).is_err() {
            return interruption;
        }
        let is_second = Arc::<AtomicBool>::default();
        for number in STOPPING.into_iter().filter(|&number| !is_ignored(number)) {
            let code = exit_code(number as usize);
            let _ = flag::register_conditional_shutdown(number, code, Arc::clone(&is_second));
            let _ = flag::register(number, Arc::clone(&is_second));
            let _ = flag::register_usize(number, Arc::clone(&interruption.signal), number as usize);
            let _ = flag::register(number, Arc::clone(&interruption.cancel));
        }
        interruption
    }

    /// Says how the command ends, if a signal has come.
    pub fn exit(&self) -> Option<Exit> {
        match self.signal.load(Relaxed) {
            0 => None,
            number => Some(Exit::Signalled(number as u8)),
        }
    }
}

/// Waits for a signal, and ends the process if the work has not stopped soon after.
fn end_after_grace(signal: &AtomicUsize) {
    while signal.load(Relaxed) == 0 {
        std::thread::sleep(POLL);
    }
    std::thread::sleep(GRACE);
    low_level::exit(exit_code(signal.load(Relaxed)));
}

fn exit_code(signal: usize) -> c_int {
    Exit::Signalled(signal as u8).code().into()
}

/// A signal is ignored under `nohup`, or in a shell's background job, and then it must stay so.
#[cfg(unix)]
fn is_ignored(signal: c_int) -> bool {
    // SAFETY: all zeros are a valid `sigaction`, and with no new action the call only fills it in.
    unsafe {
        let mut current: libc::sigaction = std::mem::zeroed();
        libc::sigaction(signal, std::ptr::null(), &raw mut current) == 0
            && current.sa_sigaction == libc::SIG_IGN
    }
}

#[cfg(not(unix))]
fn is_ignored(_: c_int) -> bool {
    false
}
