// Package node talks to any Ethereum node. A Node reads the chain: its blocks, its clock and its logs.
// An Account sends calls through a Node, and sees that each is mined at most once.
//
// Both outlast dropped connections, restarts and reorgs, and are safe for concurrent use. What differs
// between nodes stays in here, and their wording of errors in errors.go. The package must not know any
// contract: calls and logs are opaque bytes.
package node
