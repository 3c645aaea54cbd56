<!-- Formulas and scripts call the runtime from code that is made after the application was trimmed. -->
<linker>
  <assembly fullname="PascalMinus.Runtime" preserve="all" />
</linker>
