// Package refusal makes the errors whose text a client may read. Any other error stays in the log.
package refusal
