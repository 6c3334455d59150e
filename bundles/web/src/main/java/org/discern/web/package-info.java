/**
 * The web page and the HTTP API, as one servlet on the HTTP Whiteboard. They know no command by
 * heart.
 */
@NullMarked
package org.discern.web;

import org.jspecify.annotations.NullMarked;
