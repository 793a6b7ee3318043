<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="lateral.ui.perspective" name="Lateral" icon="icons/lateral.svg" class="lateral.ui.internal.Perspective"/>
  </extension>
</plugin>
