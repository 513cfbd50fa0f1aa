whole-year:
  en: "A fraction of a warrant is not offered."
  pl: "Ułamkowa część warrantu nie podlega zaoferowaniu."
pro-rata:
  en: "A fraction of a warrant is not offered."
  pl: "Ułamkowa część warrantu nie podlega zaoferowaniu."
