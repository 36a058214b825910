// Package health says how a vault stands: one state, with its reasons.
//
// Assess is pure. It takes a vault's terms, a Log of its records and its deal, and the time, so anyone who can read
// the chain reaches the owner's answer. What only a home knows is added as further reasons, which can
// make the state worse and never better. The package knows no provider, catalog or key.
package health
