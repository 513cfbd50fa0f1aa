too-soon:
  en: "This step follows the year {lastYear}, so it cannot have been taken before that year was over."
  pl: "Ta czynność następuje po roku {lastYear}, dlatego nie mogła zostać dokonana przed jego zakończeniem."
test-date:
  en: "The criteria for {lastYear} are tested as at {dueOn}."
  pl: "Kryteria za rok {lastYear} weryfikuje się na dzień {dueOn}."
in-force:
  en: "The rules took effect on {capitalRegisteredOn}, when the conditional capital increase was registered."
  pl: "Regulamin wszedł w życie w dniu {capitalRegisteredOn}, z chwilą wpisu warunkowego podwyższenia kapitału."
