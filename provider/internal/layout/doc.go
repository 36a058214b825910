// Package layout names the objects in a provider's store and encodes the small ones. Released stores
// depend on every name and encoding here. It knows nothing of the chain or of requests.
package layout
