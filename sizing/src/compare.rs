//! One duty across all families.

use crate::answer::Answer;
use crate::duty::Duty;
use crate::method::Procedure;
use crate::procedures::*;
use crate::stop::BadInput;

/// The smallest fitting part of every family, each by its own procedure with its default options.
///
/// A locking device sits on one shaft, so it has an answer for each of two different shafts.
pub fn compare(duty: &Duty) -> Result<Vec<Answer>, BadInput> {
    duty.validate()?;
    if duty.shafts.is_empty() || duty.speed.is_none() {
        return Err(BadInput("a comparison needs --speed and --shaft".into()));
    }
    let mut answers = vec![
        Trasco::default().size(duty)?,
        Spidex::default().size(duty)?,
        TrascoEs::default().size(duty)?,
        RotexGs::default().size(duty)?,
        Juboflex::default().size(duty)?,
        PCoupling::default().size(duty)?,
        Sitex::default().size(duty)?,
        SitexNylex::default().size(duty)?,
        SitexFl::default().size(duty)?,
        SitexSt::default().size(duty)?,
        Servoplus::default().size(duty)?,
        Toolflex::default().size(duty)?,
        Metaldrive::default().size(duty)?,
        Servomate::default().size(duty)?,
        RadexNc::default().size(duty)?,
        Countex::default().size(duty)?,
        BoltCoupling::default().size(duty)?,
        Safemax::default().size(duty)?,
    ];
    let mut shafts = duty.shafts.clone();
    shafts.dedup();
    for shaft in &shafts {
        answers.push(SitLock::default().size(&duty.on_shaft(Some(shaft)))?);
    }
    for shaft in &shafts {
        answers.push(Serlock::default().size(&duty.on_shaft(Some(shaft)))?);
    }
    answers.push(Cardan::default().size(duty)?);
    Ok(answers)
}
