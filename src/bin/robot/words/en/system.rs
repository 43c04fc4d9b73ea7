//! The errors of the operating system, and of the crates that we use.

use std::io;

use crate::base::message::English;

impl English for io::Error {
    fn en(&self) -> String {
        self.to_string()
    }
}

impl English for serde_json::Error {
    fn en(&self) -> String {
        self.to_string()
    }
}

impl English for zip::result::ZipError {
    fn en(&self) -> String {
        self.to_string()
    }
}
