<?xml version="1.0" encoding="UTF-8"?>
<site>
  <bundle id="com.google.gson"/>
  <bundle id="org.apache.commons.commons-codec"/>
  <bundle id="org.apache.commons.commons-io"/>
  <bundle id="org.apache.commons.commons-csv"/>
  <bundle id="org.apache.commons.numbers.core"/>
</site>
