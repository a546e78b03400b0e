package dev.lacuna.internal.language.link;

import org.eclipse.emf.ecore.EObject;

/** A definition with the part of the syntax tree that cross-references point to. */
record Declared(Definition definition, EObject element) {}
