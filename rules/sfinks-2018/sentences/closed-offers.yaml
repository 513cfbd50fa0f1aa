closed:
  en: "The offer was declined or had lapsed on {answeredOn}. Its warrants were not acquired, and cannot be given again as lost."
  pl: "Oferta została odrzucona albo wygasła w dniu {answeredOn}. Objętych nią warrantów nie nabyto i nie można ich przyznać ponownie jako utraconych."
not-lost:
  en: "The offer had already been declined or had lapsed, so its warrants cannot be given to others as lost."
  pl: "Oferta została już odrzucona albo wygasła, dlatego objętych nią warrantów nie można przyznać innym osobom jako utraconych."
