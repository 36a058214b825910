// Package deal is what the parties to a deal do by hand: the owner asks for an offer and takes it, and either finds its
// deals. It promises that no money moves before every check has passed. It knows nothing of a vault's content.
package deal
