package org.haulberg.sirius.internal.services;

import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Makes stand-ins for Sirius's objects, which the services read by feature name. */
final class StandIn {
    private StandIn() {}

    /** An object with these features and values. */
    static EObject with(Map<String, Object> values) {
        EClass type = EcoreFactory.eINSTANCE.createEClass();
        EcoreFactory.eINSTANCE.createEPackage().getEClassifiers().add(type);
        for (String name : values.keySet()) {
            EAttribute feature = EcoreFactory.eINSTANCE.createEAttribute();
            feature.setName(name);
            feature.setEType(EcorePackage.Literals.EJAVA_OBJECT);
            type.getEStructuralFeatures().add(feature);
        }
        EObject object = EcoreUtil.create(type);
        values.forEach((name, value) -> object.eSet(type.getEStructuralFeature(name), value));
        return object;
    }

    static EObject column(String feature) {
        return with(Map.of("originMapping", with(Map.of("name", feature))));
    }
}
