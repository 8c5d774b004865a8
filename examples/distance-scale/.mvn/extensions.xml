<?xml version="1.0" encoding="UTF-8"?>
<!-- Keeps Maven from loading the extensions of the project around this one. -->
<extensions/>
