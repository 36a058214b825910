// Package home keeps the folder that holds one party's keys, settings and notes. Reading a home never creates it.
// Every write is durable, and safe beside other commands in the same home. The package knows nothing of flags,
// and talks to no chain or provider.
package home
