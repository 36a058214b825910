// Package checkup gathers what only an owner's home knows of its vault's health: the replicas side
// by side, the catalog, and what watch was last set to do. It turns those facts into reasons for
// package health, and judges no round itself.
package checkup
