<?xml version="1.0" encoding="UTF-8"?>
<plugin>
	<extension point="org.eclipse.emf.edit.itemProviderAdapterFactories">
		<factory uri="urn:haulberg:network:1" class="org.haulberg.model.edit.ItemProviders"
			supportedTypes="org.eclipse.emf.edit.provider.IEditingDomainItemProvider
				org.eclipse.emf.edit.provider.IStructuredItemContentProvider
				org.eclipse.emf.edit.provider.ITreeItemContentProvider
				org.eclipse.emf.edit.provider.IItemLabelProvider
				org.eclipse.emf.edit.provider.IItemPropertySource"/>
		<factory uri="urn:haulberg:carriers:1" class="org.haulberg.model.edit.ItemProviders"
			supportedTypes="org.eclipse.emf.edit.provider.IEditingDomainItemProvider
				org.eclipse.emf.edit.provider.IStructuredItemContentProvider
				org.eclipse.emf.edit.provider.ITreeItemContentProvider
				org.eclipse.emf.edit.provider.IItemLabelProvider
				org.eclipse.emf.edit.provider.IItemPropertySource"/>
		<factory uri="urn:haulberg:horizon:1" class="org.haulberg.model.edit.ItemProviders"
			supportedTypes="org.eclipse.emf.edit.provider.IEditingDomainItemProvider
				org.eclipse.emf.edit.provider.IStructuredItemContentProvider
				org.eclipse.emf.edit.provider.ITreeItemContentProvider
				org.eclipse.emf.edit.provider.IItemLabelProvider
				org.eclipse.emf.edit.provider.IItemPropertySource"/>
		<factory uri="urn:haulberg:scenario:1" class="org.haulberg.model.edit.ItemProviders"
			supportedTypes="org.eclipse.emf.edit.provider.IEditingDomainItemProvider
				org.eclipse.emf.edit.provider.IStructuredItemContentProvider
				org.eclipse.emf.edit.provider.ITreeItemContentProvider
				org.eclipse.emf.edit.provider.IItemLabelProvider
				org.eclipse.emf.edit.provider.IItemPropertySource"/>
	</extension>
</plugin>
