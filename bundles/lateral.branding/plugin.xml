<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="lateral.branding.internal.Application"/>
    </application>
  </extension>

  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Lateral" application="lateral.branding.application">
      <property name="appName" value="Lateral"/>
      <property name="windowImages" value="platform:/plugin/lateral.ui/icons/lateral.svg,icons/lateral.svg"/>
      <property name="aboutImage" value="icons/lateral.svg"/>
      <property name="aboutText" value="Lateral&#10;&#10;Stock levels and redistribution plans for warehouses that can ship to each other.&#10;&#10;Built on the Eclipse Platform, Xtext and ojAlgo."/>
      <property name="preferenceCustomization" value="preferences.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
</plugin>
