<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:lateral:inv:1" class="lateral.model.InvPackage" genModel="model/inv.genmodel"/>
    <package uri="urn:lateral:network:1" class="lateral.model.network.NetworkPackage" genModel="model/inv.genmodel"/>
  </extension>
</plugin>
