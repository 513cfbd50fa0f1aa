not-approved:
  en: "The consolidated statements still lack a positive audit opinion or the General Meeting's approval, so this is a proposal."
  pl: "Skonsolidowane sprawozdania nie mają jeszcze pozytywnej opinii biegłego rewidenta lub zatwierdzenia przez Walne Zgromadzenie, wobec czego jest to propozycja."
no-target-resolution:
  en: "The day of the Supervisory Board's resolution on the target is not given, so this is a proposal as things stand on {asOf}."
  pl: "Nie podano daty uchwały Rady Nadzorczej o realizacji Celu Wynikowego, wobec czego jest to propozycja według stanu na {asOf}."
target-resolution:
  en: "The Supervisory Board resolved on the target on {targetResolvedOn}."
  pl: "Rada Nadzorcza podjęła uchwałę w sprawie realizacji Celu Wynikowego w dniu {targetResolvedOn}."
wrong-total:
  en: "The Supervisory Board's resolution states {resolvedTotal}, but the results give {#earned}."
  pl: "Liczba akcji w uchwale Rady Nadzorczej ({#resolvedTotal}) różni się od obliczonej na podstawie wyników ({#earned})."
no-numbers-resolution:
  en: "The day of the resolution on each person's number is not given, so this is a proposal as things stand on {asOf}."
  pl: "Nie podano daty uchwały o liczbie akcji dla poszczególnych osób, wobec czego jest to propozycja według stanu na {asOf}."
numbers-resolution:
  en: "Each person's number was resolved on {resolvedOn}. The pools are for those entitled on that day, and what is lost later stays unissued."
  pl: "Liczbę akcji dla poszczególnych osób ustalono {resolvedOn}. Pule przypadają osobom uprawnionym w tym dniu, a akcji, do których prawo utracono później, nie emituje się."
