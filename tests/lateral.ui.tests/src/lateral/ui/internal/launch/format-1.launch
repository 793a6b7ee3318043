<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<launchConfiguration type="lateral.ui.run">
    <stringAttribute key="lateral.exportTo" value="pair.mps"/>
    <intAttribute key="lateral.format" value="1"/>
    <stringAttribute key="lateral.holdout" value="0.25"/>
    <stringAttribute key="lateral.model" value="/desk/pair.inv"/>
    <stringAttribute key="lateral.observation" value="Monday"/>
    <stringAttribute key="lateral.optimum" value="true"/>
    <mapAttribute key="lateral.overrides">
        <mapEntry key="freight" value="2"/>
    </mapAttribute>
    <stringAttribute key="lateral.periods" value="52"/>
    <stringAttribute key="lateral.policy" value="Ample"/>
    <stringAttribute key="lateral.scenarios" value="100"/>
    <stringAttribute key="lateral.seed" value="7"/>
    <stringAttribute key="lateral.supply" value="12"/>
    <stringAttribute key="lateral.sweep.from" value="1"/>
    <stringAttribute key="lateral.sweep.parameter" value="freight"/>
    <stringAttribute key="lateral.sweep.step" value="0.5"/>
    <stringAttribute key="lateral.sweep.to" value="3"/>
    <stringAttribute key="lateral.task" value="evaluate"/>
    <stringAttribute key="lateral.threads" value="1"/>
    <stringAttribute key="lateral.timeLimit" value="30"/>
    <stringAttribute key="lateral.tolerance" value="1e-7"/>
    <listAttribute key="org.eclipse.debug.core.MAPPED_RESOURCE_PATHS">
        <listEntry value="/desk/pair.inv"/>
    </listAttribute>
    <listAttribute key="org.eclipse.debug.core.MAPPED_RESOURCE_TYPES">
        <listEntry value="1"/>
    </listAttribute>
</launchConfiguration>
