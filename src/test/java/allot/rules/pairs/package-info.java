/** Properties that hold wherever two optional facts meet, for the packaged plans. */
package allot.rules.pairs;
