// Package prove computes proofs and witnesses, for rounds on chain and on request. It concedes a round only if
// data is gone for certain. It does not know where blocks are kept.
package prove
