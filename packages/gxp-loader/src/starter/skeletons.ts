export async function skeletonOf() {}
