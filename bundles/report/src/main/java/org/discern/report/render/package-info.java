/**
 * Writes a document as text, HTML or CSV. Only a template makes markup, and each library is loaded
 * when its medium is first written.
 */
@NullMarked
package org.discern.report.render;

import org.jspecify.annotations.NullMarked;
