// Package deals is the provider's side of deals. A Desk makes offers. A Keeper stakes on those that owners take, and opens
// each period's round. Package rounds answers those like any other. Nothing is stored: the chain says which deals there are.
package deals
