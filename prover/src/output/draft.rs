//! A file that takes its name only when it is whole.

use crate::api::command::apart_from_standard_streams;
use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use tempfile::TempPath;

pub struct Draft {
    pub file: File,
    path: PathBuf,
    /// The draft has a temporary name only if the system cannot keep a file with no name, which not
    /// even a kill leaves behind.
    temporary: Option<TempPath>,
}

impl Draft {
    pub fn new(path: &Path) -> io::Result<Self> {
        let create =
            |path: &Path| File::options().read(true).write(true).create_new(true).open(path);
        let (file, temporary) = match unnamed_file::create(folder(path)) {
            Some(file) => (file, None),
            None => {
                let (file, name) = temporary_names().make_in(folder(path), create)?.into_parts();
                (file, Some(name))
            }
        };
        Ok(Self { file: apart_from_standard_streams(file)?, path: path.into(), temporary })
    }

    /// Replaces the folder's entry in one step, so that no reader sees part of a file, and a link
    /// under that name is not followed.
    pub fn publish(self) -> io::Result<()> {
        let old = self.path.symlink_metadata().ok();
        if let Some(old) = &old
            && old.is_file()
        {
            keep_owner(&self.file, old);
            self.file.set_permissions(old.permissions())?;
        }
        // A crash must not trade the old content for none. A new file risks nothing but itself,
        // and syncing each would slow a large batch tenfold.
        if old.is_some() {
            sync(&self.file)?;
        }
        let temporary = match self.temporary {
            Some(temporary) => temporary,
            None if old.is_none() && unnamed_file::link(&self.file, &self.path).is_ok() => {
                return Ok(());
            }
            None => {
                let link = |name: &Path| unnamed_file::link(&self.file, name);
                temporary_names().make_in(folder(&self.path), link)?.into_temp_path()
            }
        };
        Ok(temporary.persist(&self.path)?)
    }
}

/// On macOS `sync_all` asks for `F_FULLFSYNC`, which network shares refuse. Where a file system offers
/// no way to sync, the file is as safe as it can be made.
fn sync(file: &File) -> io::Result<()> {
    match file.sync_all() {
        Err(error) if is_not_offered(&error) => match plain_sync(file) {
            Err(error) if is_not_offered(&error) => Ok(()),
            other => other,
        },
        other => other,
    }
}

#[cfg(unix)]
fn is_not_offered(error: &io::Error) -> bool {
    let refusals = [libc::ENOTSUP, libc::EOPNOTSUPP, libc::ENOTTY, libc::EINVAL, libc::ENOSYS];
    error.raw_os_error().is_some_and(|code| refusals.contains(&code))
}

#[cfg(not(unix))]
fn is_not_offered(error: &io::Error) -> bool {
    error.kind() == io::ErrorKind::Unsupported
}

#[cfg(unix)]
fn plain_sync(file: &File) -> io::Result<()> {
    Ok(rustix::fs::fsync(file)?)
}

#[cfg(not(unix))]
fn plain_sync(file: &File) -> io::Result<()> {
    file.sync_data()
}

/// The folder that holds the path, which is `.` for a bare name.
pub fn folder(path: &Path) -> &Path {
    match path.parent() {
        Some(folder) if folder != "" => folder,
        _ => Path::new("."),
    }
}

fn temporary_names() -> tempfile::Builder<'static, 'static> {
    let mut names = tempfile::Builder::new();
    names.prefix(".gsix-");
    names
}

/// Only a privileged user may give a file away, so a failure is no fault.
#[cfg(unix)]
fn keep_owner(file: &File, old: &fs::Metadata) {
    use std::os::unix::fs::{MetadataExt, fchown};
    let _ = fchown(file, Some(old.uid()), Some(old.gid()))
        .or_else(|_| fchown(file, None, Some(old.gid())));
}

#[cfg(not(unix))]
fn keep_owner(_: &File, _: &fs::Metadata) {}

#[cfg(target_os = "linux")]
mod unnamed_file {
    use rustix::fs::{AtFlags, CWD, Mode, OFlags};
    use std::os::fd::AsRawFd;
    use std::sync::LazyLock;
    use std::{fs::File, io, path::Path};

    const DESCRIPTORS: &str = "/proc/self/fd";
    static CAN_LINK: LazyLock<bool> = LazyLock::new(|| Path::new(DESCRIPTORS).is_dir());

    pub fn create(folder: &Path) -> Option<File> {
        if !*CAN_LINK {
            return None;
        }
        let flags = OFlags::TMPFILE | OFlags::RDWR | OFlags::CLOEXEC;
        let descriptor = rustix::fs::open(folder, flags, Mode::from_raw_mode(0o666)).ok()?;
        Some(File::from(descriptor))
    }

    pub fn link(file: &File, name: &Path) -> io::Result<()> {
        let descriptor = format!("{DESCRIPTORS}/{}", file.as_raw_fd());
        Ok(rustix::fs::linkat(CWD, descriptor, CWD, name, AtFlags::SYMLINK_FOLLOW)?)
    }
}

#[cfg(not(target_os = "linux"))]
mod unnamed_file {
    use std::{fs::File, io, path::Path};

    pub fn create(_: &Path) -> Option<File> {
        None
    }

    pub fn link(_: &File, _: &Path) -> io::Result<()> {
        Err(io::ErrorKind::Unsupported.into())
    }
}
