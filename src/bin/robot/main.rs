//! x
use std::{time::Instant,os::fd::AsFd,fs::File};
fn main(){let t=Instant::now();
let n=noi_robot::Network::read(File::from(std::io::stdin().as_fd().try_clone_to_owned().unwrap())).unwrap_or_else(|e|{eprintln!("{e}");std::process::exit(1)});let a=t.elapsed();
let c=n.costs().unwrap();let b=t.elapsed();c.write(File::from(std::io::stdout().as_fd().try_clone_to_owned().unwrap())).unwrap();
if std::env::var("T").is_ok(){eprintln!("{} {} {}",a.as_micros(),(b-a).as_micros(),(t.elapsed()-b).as_micros());}}
