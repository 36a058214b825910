// Package countersign signs a vault's terms and its updates, and only those that the provider can honour.
// Before it signs, all that is needed to answer a round is checked and durable. It deletes nothing.
package countersign
