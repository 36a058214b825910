package catalog

import "crypto/rand"

// SealRaw is Seal without an attempt to compress, for a blob that is mostly hashes and is opened often.
func SealRaw(key Key, plain []byte) []byte {
	nonce := make([]byte, nonceSize, len(plain)+SealOverhead)
	_, _ = rand.Read(nonce) // never fails
	nonce[nonceSize-1] &^= 1
	return key.aead().Seal(nonce, nonce, plain, nil)
}
