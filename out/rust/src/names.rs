//! The catalogues and their product families.

closed_set! {
    /// A printed catalogue, spelled as its id.
    pub enum Catalogue {
        /// “ktr”
        Ktr = "ktr",
        /// “sit”
        Sit = "sit",
        /// “sit-lock”
        SitLock = "sit-lock",
        /// “spidex”
        Spidex = "spidex",
    }
}

#[rustfmt::skip]
impl Catalogue {
    /// Its title.
    pub const fn title(self) -> &'static str {
        match self {
            Catalogue::Ktr => "KTR backlash-free couplings",
            Catalogue::Sit => "SIT power transmission",
            Catalogue::SitLock => "SIT-LOCK, a distributor's edition",
            Catalogue::Spidex => "SPIDEX jaw couplings",
        }
    }

    /// Its document, relative to the sources folder.
    pub const fn file(self) -> &'static str {
        match self {
            Catalogue::Ktr => "ktr/ktr.txt",
            Catalogue::Sit => "sit/sit.txt",
            Catalogue::SitLock => "sit-lock/sit-lock.txt",
            Catalogue::Spidex => "spidex/spidex.txt",
        }
    }
}

closed_set! {
    /// A product family.
    pub enum Family {
        /// “COUNTEX”
        Countex = "COUNTEX",
        /// “RADEX-NC”
        RadexNc = "RADEX-NC",
        /// “ROTEX GS”
        RotexGs = "ROTEX GS",
        /// “TOOLFLEX”
        Toolflex = "TOOLFLEX",
        /// “Bolt coupling”
        BoltCoupling = "Bolt coupling",
        /// “Cardan joints”
        CardanJoints = "Cardan joints",
        /// “JUBOFLEX”
        Juboflex = "JUBOFLEX",
        /// “METALDRIVE”
        Metaldrive = "METALDRIVE",
        /// “P coupling”
        PCoupling = "P coupling",
        /// “SAFEMAX”
        Safemax = "SAFEMAX",
        /// “SERLOCK”
        Serlock = "SERLOCK",
        /// “SERVOMATE”
        Servomate = "SERVOMATE",
        /// “SERVOPLUS”
        Servoplus = "SERVOPLUS",
        /// “SIT-LOCK”
        SitLock = "SIT-LOCK",
        /// “SITEX FL”
        SitexFl = "SITEX FL",
        /// “SITEX Nylex”
        SitexNylex = "SITEX Nylex",
        /// “SITEX ST”
        SitexSt = "SITEX ST",
        /// “SITEX”
        Sitex = "SITEX",
        /// “TRASCO ES”
        TrascoEs = "TRASCO ES",
        /// “TRASCO”
        Trasco = "TRASCO",
        /// “SPIDEX”
        Spidex = "SPIDEX",
    }
}
